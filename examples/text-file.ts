// Writes a line to a fresh text file, and reads it back. The file is the first argument, or else test.txt.
import { Console } from "tscorlib/System";
import { FileInfo, StreamReader, StreamWriter } from "tscorlib/System/IO";

const path = process.argv[2] ?? "test.txt";

const file = new FileInfo(path);
if (file.Exists) {
  file.Delete();
  Console.WriteLine("Deleted the old {0}", file.Name);
}

const writer = new StreamWriter(path);
writer.WriteLine("Hello, {0}!", "file");
writer.Close();

const reader = new StreamReader(path);
Console.WriteLine("Read back: {0}", reader.ReadLine());
reader.Close();
