import { expect, test } from "vitest";
import { outputOf, translated } from "./back-end.js";

test("the collections of Forms that are arrays have a Count", () => {
  const translation = translated(`
    using namespace System;
    using namespace System::Windows::Forms;
    int main() {
      ListBox^ list = gcnew ListBox();
      list->Items->Add("a");
      list->SelectedIndex = 0;
      Console::WriteLine("{0} {1}", list->SelectedItems->Count, Application::OpenForms->Count);
    }`);
  expect(outputOf(translation)).toBe("1 0\n");
});
