import { setTimeout } from "node:timers/promises";
import { Application, Button, Form, MessageBox } from "tscorlib/System/Windows/Forms";

const form = Object.assign(new Form(), { Text: "Async" });
const button = Object.assign(new Button(), { Text: "Start", Parent: form });
button.add_Click(async () => {
  await setTimeout(10);
  if (button.Text === "Again") throw new Error("Too late");
  MessageBox.Show("Waited");
  await setTimeout(10);
  button.Text = "Again";
});
await Application.runAsync(form);
console.log("ended");
