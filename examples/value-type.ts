// A __value class: assignment copies, and so does boxing.
import { box, unbox } from "tscorlib/language";
import { Console, ValueType } from "tscorlib/System";

class V extends ValueType {
  m_i = 0;
}

const v1 = new V();
v1.m_i = 5;
const v2 = v1.copy(); // V v2 = v1;
v2.m_i = 6;
Console.WriteLine("v1 holds {0}, and v2 holds {1}.", v1.m_i, v2.m_i);

const boxed: unknown = box(v1); // Object* boxed = __box(v1);
v1.m_i = 7;
Console.WriteLine("The box still holds {0}.", unbox(boxed, V).m_i);
Console.WriteLine("v2 equals its copy: {0}", v2.Equals(v2.copy()));
