// A form for bench/forms-load.js. The argument names its job.
import { Brushes, Size } from "tscorlib/System/Drawing";
import * as Forms from "tscorlib/System/Windows/Forms";

const form = Object.assign(new Forms.Form(), { ClientSize: new Size(800, 600) });
const filling = (Type, settings) => Object.assign(new Type(), { Dock: Forms.DockStyle.Fill, Parent: form }, settings);

const jobs = {
  game() {
    let frame = 0;
    form.add_Paint((_, { Graphics }) => {
      frame++;
      for (let i = 0; i < 100; i++)
        Graphics.FillEllipse(Brushes.SteelBlue, (i * 37 + frame * 3) % 800, (i * 53) % 600, 24, 24);
    });
    Object.assign(new Forms.Timer(), { Interval: 16, Enabled: true }).add_Tick(() => form.Invalidate());
  },
  grid() {
    const { Rows } = filling(Forms.DataGridView, { ColumnCount: 5 });
    for (let i = 0; i < 100_000; i++) Rows.Add(`Row ${i}`, i, i * 2, i * 3, i * 4);
  },
  log() {
    const box = filling(Forms.TextBox, { Multiline: true });
    box.add_Click(() => {
      for (let i = 1; i <= 4000; i++) {
        box.AppendText(`Line ${i} of the log, of a usual length.\r\n`);
        box.Update();
      }
      form.Text = "Done";
    });
  },
};

jobs[process.argv[2]]();
Forms.Application.Run(form);
