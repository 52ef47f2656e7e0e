// Answers the cases of cases.ts with the C and C++ libraries: one line of tab-separated fields in, one line out.
#include <cerrno>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>
using namespace std;
using Fields = vector<string>;

static string bitsOf(double value) {
  if (isnan(value)) return "nan";
  unsigned long long bits;
  memcpy(&bits, &value, sizeof bits);
  return to_string(bits);
}

static string print(const Fields& f) {
  char text[2000];
  const char *format = f[1].c_str(), *value = f[3].c_str();
  if (f[2] == "int") sprintf(text, format, atoi(value));
  else if (f[2] == "int64") sprintf(text, format, atoll(value));
  else if (f[2] == "double") sprintf(text, format, strtod(value, nullptr));
  else sprintf(text, format, value);
  return text;
}

static string convert(const Fields& f) {
  const char* text = f[2].c_str();
  char* end;
  errno = 0;
  string result;
  if (f[1] == "strtod") result = bitsOf(strtod(text, &end));
  else if (f[1] == "strtof") result = bitsOf(strtof(text, &end));
  else {
    result = f[1] == "strtoll" ? to_string(strtoll(text, &end, stoi(f[3]))) : to_string(strtoull(text, &end, stoi(f[3])));
    if (errno == ERANGE) result += " range";
  }
  return result + " " + to_string(end - text);
}

static string scan(const Fields& f) {
  union { char text[100]; short s; int i; long long ll; float f; double d; } to[3] = {};
  string result = to_string(sscanf(f[1].c_str(), f[2].c_str(), &to[0], &to[1], &to[2]));
  for (size_t i = 0; i + 3 < f.size(); i++) {
    const string& type = f[i + 3];
    result += "|" + (type == "short" ? to_string(to[i].s) : type == "int" ? to_string(to[i].i)
      : type == "int64" ? to_string(to[i].ll) : type == "float" ? bitsOf(to[i].f)
      : type == "double" ? bitsOf(to[i].d) : to[i].text);
  }
  return result;
}

static bool manipulate(ios& stream, const string& name, const string& value) {
#define PLAIN(manipulator) if (name == #manipulator) return manipulator(stream), true;
  PLAIN(dec) PLAIN(hex) PLAIN(oct) PLAIN(left) PLAIN(right) PLAIN(internal) PLAIN(fixed) PLAIN(scientific)
  PLAIN(defaultfloat) PLAIN(boolalpha) PLAIN(showbase) PLAIN(showpoint) PLAIN(showpos) PLAIN(uppercase)
  PLAIN(noshowpos) PLAIN(noskipws)
  if (name == "setw") return stream.width(stoi(value)), true;
  if (name == "setprecision") return stream.precision(stoi(value)), true;
  if (name == "setfill") return stream.fill(value[0]), true;
  return false;
}

static string write(const Fields& f) {
  ostringstream out;
  for (size_t i = 1; i + 1 < f.size(); i += 2) {
    const string &name = f[i], &value = f[i + 1];
    if (manipulate(out, name, value)) continue;
    if (name == "int") out << stoi(value);
    else if (name == "short") out << (short)stoi(value);
    else if (name == "unsigned") out << (unsigned)stoi(value);
    else if (name == "int64") out << stoll(value);
    else if (name == "double") out << strtod(value.c_str(), nullptr);
    else if (name == "bool") out << (value == "1");
    else out << value;
  }
  return out.str();
}

template <class T> static T extract(istream& in, T value) {
  in >> value;
  return value;
}

static string read(const Fields& f) {
  istringstream in(f[1]);
  string result;
  for (size_t i = 2; i < f.size(); i++) {
    const string& name = f[i];
    char buffer[4] = "";
    string line = "old";
    if (manipulate(in, name, "3")) continue;
    if (name == "int") result += to_string(extract(in, 7));
    else if (name == "short") result += to_string(extract<short>(in, 7));
    else if (name == "unsigned") result += to_string(extract(in, 7u));
    else if (name == "int64") result += to_string(extract(in, 7ll));
    else if (name == "double") result += bitsOf(extract(in, 7.0));
    else if (name == "float") result += bitsOf(extract(in, 7.0f));
    else if (name == "bool") result += to_string(extract(in, true));
    else if (name == "char") result += to_string(extract<char>(in, 7));
    else if (name == "string") result += extract(in, line);
    else if (name == "line") getline(in, line, ','), result += line;
    else if (name == "get") result += to_string(in.get());
    else if (name == "peek") result += to_string(in.peek());
    else if (name == "getline") in.getline(buffer, 4, ','), result += buffer + to_string(in.gcount());
    else if (name == "getsome") in.get(buffer, 4, ','), result += buffer + to_string(in.gcount());
    else if (name == "ignore") in.ignore(50, ','), result += to_string(in.gcount());
    else if (name == "ws") in >> ws;
    else if (name == "clear") in.clear();
    result += string(in.eof() ? " eof" : "") + (in.fail() ? " fail" : "") + "|";
  }
  return result;
}

int main() {
  for (string line; getline(cin, line);) {
    Fields f;
    istringstream fields(line + "\t");
    for (string field; getline(fields, field, '\t');) f.push_back(field);
    cout << (f[0] == "print" ? print(f) : f[0] == "convert" ? convert(f) : f[0] == "scan" ? scan(f)
      : f[0] == "write" ? write(f) : read(f)) << '\n';
  }
}
