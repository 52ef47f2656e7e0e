// A console program that asks twice, then opens a form with a field, a default button and windows of its own.
import { Thread } from "tscorlib/System/Threading";
import {
  Application,
  Button,
  ComboBox,
  Form,
  FormStartPosition,
  MessageBox,
  MessageBoxButtons,
  TextBox,
  Timer,
} from "tscorlib/System/Windows/Forms";

if (process.argv[2] === "console") {
  console.log(`${MessageBox.Show("First?", "One", MessageBoxButtons.YesNo)}`);
  Thread.Sleep(2500);
  console.log(`${MessageBox.Show("Second?", "Two", MessageBoxButtons.YesNo)}`);
  process.exit();
}

const make = (Type, settings) => Object.assign(new Type(), settings);
const main = make(Form, { Text: "Main" });
const line = make(TextBox, { Name: "line", Text: "replaced" });
const colours = make(ComboBox, { Top: 30 });
const tool = make(Form, { Text: "Tool", StartPosition: FormStartPosition.Manual });
const timer = make(Timer, { Interval: 1 });

function addButton(text, top, action) {
  const button = make(Button, { Text: text, Top: top });
  button.add_Click(action);
  main.Controls.Add(button);
  return button;
}

function fail(where) {
  throw new Error(`Failed in ${where}`);
}

main.Controls.AddRange([line, colours]);
main.AcceptButton = addButton("Send", 60, () => {
  console.log(`sent ${line.Text}`);
  line.Clear();
});
addButton("Where", 90, () => console.log(`at ${main.Left} ${main.Top}`));
addButton("Tool", 120, () => tool.Show(main));
addButton("Again", 150, () => {
  tool.Hide();
  console.log(`${tool.ShowDialog()}`);
});
addButton("Fail", 180, () => timer.Start());

colours.Items.AddRange(["Red", "Blue"]);
colours.add_SelectionChangeCommitted(() => console.log(`committed ${colours.SelectedItem}`));
colours.SelectedIndex = 0;

const onClosing = () => (main.remove_Closing(onClosing), fail("Closing"));
const onPaint = () => (main.remove_Paint(onPaint), main.add_Closing(onClosing), fail("Paint"));
timer.add_Tick(() => {
  timer.Stop();
  main.add_Paint(onPaint);
  main.Invalidate();
  fail("Tick");
});

Application.Run(main);
