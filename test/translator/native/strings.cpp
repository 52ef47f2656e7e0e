// std::string and the streams.
#include <algorithm>
#include <cctype>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

struct Record { int id; char code[4]; double price; };

class Account
{
    std::string owner;
public:
    explicit Account(const char* owner) : owner(owner) {}
    const std::string& Owner() const { return owner; }
    void Rename(const std::string& name) { if (name.empty()) throw std::invalid_argument("no name"); owner = name; }
    friend std::ostream& operator<<(std::ostream& out, const Account& account) { return out << '<' << account.owner << '>'; }
};

class Overdrawn : public std::exception { public: const char* what() const throw() { return "overdrawn"; } };

static void Trim(std::string& text)
{
    text.erase(0, text.find_first_not_of(" \t"));
    text.erase(text.find_last_not_of(' ') + 1);
}

static std::vector<std::string> Split(const std::string& text, char separator)
{
    std::vector<std::string> parts;
    std::stringstream stream(text);
    std::string part;
    while (std::getline(stream, part, separator)) parts.push_back(part);
    return parts;
}

static void Save(const Record& record)
{
    std::ofstream file("records.bin", std::ios::binary | std::ios::app);
    file.write((const char*)&record, sizeof record);
}

int main()
{
    using namespace std;
    vector<string> parts = Split(" one,Two ,3.5", ',');
    Trim(parts[0]);
    string second = parts[1];
    Trim(second);
    transform(second.begin(), second.end(), second.begin(), ::toupper);
    second[0] = 't';
    second += '!';
    second.append(2, '?').insert(1, "-");
    string word = "level";
    string mirror(word.rbegin(), word.rend());
    for (size_t i = 0; i < word.length(); i++) if (word[i] == 'e') word[i] -= 32;
    int vowels = 0;
    for (string::iterator it = mirror.begin(); it != mirror.end(); ++it) vowels += *it == 'e';
    reverse(parts[0].begin(), parts[0].end());
    cout << parts[0] + '|' + second << "|" << word << (mirror == "level") << vowels << (word < mirror) << word.compare(mirror) / abs(word.compare(mirror)) << endl;

    char buffer[16];
    strcpy(buffer, word.substr(1, 3).c_str());
    string back = buffer;
    double value;
    istringstream(parts[2]) >> value;
    cout << back.size() << ' ' << value * 2 << ' ' << 1000000.0 << ' ' << 1 / 3.0f << ' ' << hex << 255 << dec << ' ' << 5000000000LL << ' ' << string(3, '*') << endl;

    Account account("Ann");
    try { account.Rename(""); } catch (exception& error) { cout << error.what() << account << account.Owner().size() << endl; }
    try { throw Overdrawn(); } catch (const exception& error) { printf("%s\n", error.what()); }
    try { throw "plain"; } catch (const char* text) { puts(text); }

    Record record = { 7, "abc", 2.25 };
    Save(record);
    record.id++;
    Save(record);
    ifstream file("records.bin", ios::binary);
    file.seekg(0, ios::end);
    cout << file.tellg() << " bytes:";
    file.seekg(0);
    while (file.read(reinterpret_cast<char*>(&record), sizeof(Record))) cout << setw(3) << record.id << record.code << fixed << setprecision(1) << record.price;
    cout << endl;
    file.close();
    return remove("records.bin");
}
