// The containers and the algorithms.
#include <algorithm>
#include <deque>
#include <functional>
#include <iostream>
#include <iterator>
#include <list>
#include <map>
#include <numeric>
#include <queue>
#include <set>
#include <stack>
#include <stdexcept>
#include <string>
#include <vector>
using namespace std;

struct Task
{
    string name;
    int rank;
    Task(string name = "", int rank = 0) : name(name), rank(rank) {}
    bool operator<(const Task& other) const { return rank < other.rank; }
};

struct Above
{
    int limit;
    Above(int limit) : limit(limit) {}
    bool operator()(int value) const { return value > limit; }
};

class Shape { public: virtual ~Shape() {} virtual double Area() const = 0; };
class Square : public Shape { double side; public: Square(double side) : side(side) {} double Area() const { return side * side; } };

template <class T> void Print(const vector<T>& items)
{
    for (typename vector<T>::const_iterator it = items.begin(); it != items.end(); ++it) cout << *it << ' ';
    cout << endl;
}

static void Refill(vector<int>& items) { items = vector<int>(3, 7); }

int main()
{
    int source[] = { 4, 1, 4, 9, 2, 8 };
    vector<int> numbers(source, source + 6), kept = numbers;
    sort(numbers.begin(), numbers.end(), greater<int>());
    numbers.erase(unique(numbers.begin(), numbers.end()), numbers.end());
    Print(numbers);
    for (vector<int>::iterator it = kept.begin(); it != kept.end();)
        if (*it % 2 == 0) it = kept.erase(it); else ++it;
    kept.insert(kept.begin() + 1, 5);
    kept.back() += 10;
    Print(kept);
    cout << accumulate(source, source + 6, 0) << ' ' << *max_element(source, source + 6) << ' ' << count_if(source, source + 6, Above(3)) << endl;
    Refill(kept);
    swap(kept[0], numbers[0]);
    copy(kept.begin(), kept.end(), ostream_iterator<int>(cout, ","));
    try { kept.at(3) = 1; } catch (const out_of_range&) { cout << " out of range" << endl; }

    vector<vector<int> > grid(2, vector<int>(3));
    grid[0][1] = 5;
    vector<vector<int> > other = grid;
    other[1][1]++;
    cout << grid[1][1] << other[0][1] << other[1][1] << (grid == other) << endl;

    priority_queue<Task> tasks;
    Task task("wash", 2);
    tasks.push(task);
    task.rank = 5;
    task.name = "cook";
    tasks.push(task);
    tasks.push(Task("rest", 1));
    list<Task> done;
    for (; !tasks.empty(); tasks.pop()) done.push_front(tasks.top());
    done.back().rank = 0;
    done.sort();
    for (list<Task>::iterator it = done.begin(); it != done.end(); it++) cout << it->name << (*it).rank << ' ';
    cout << endl;

    set<string> names;
    names.insert("b");
    names.insert("a");
    if (!names.insert("b").second) cout << "twice " << *names.begin() << names.count("c") << endl;
    map<int, string> words;
    words[2] = "two";
    words[1] += "one";
    words.insert(make_pair(3, "three"));
    words.insert(pair<int, string>(4, "four"));
    for (map<int, string>::iterator it = words.begin(); it != words.end();)
        if (it->first % 2 == 0) words.erase(it++); else { cout << it->second << ' '; ++it; }
    cout << words.size() << endl;

    deque<int> line;
    line.push_back(1);
    line.push_front(2);
    line[1] += 5;
    stack<char> letters;
    letters.push('x');
    letters.top()++;
    queue<pair<int, int> > steps;
    steps.push(make_pair(1, 2));
    cout << line.front() << line[1] << letters.top() << steps.front().second << min(3, 2) << max(1.5, 2.0) << endl;

    vector<Shape*> shapes;
    shapes.push_back(new Square(2));
    shapes.push_back(new Square(0.5));
    double area = 0;
    for (size_t i = 0; i < shapes.size(); i++) { area += shapes[i]->Area(); delete shapes[i]; }
    cout << area << endl;
    return 0;
}
