// Work on pointers and char buffers, as C programs write it. by-hand.js does the same in JavaScript.
#include <ctype.h>
#include <string.h>

const int SIZE = 100000;

static int numbers[SIZE];
static char text[SIZE + 1], copy[SIZE + 1];

static void Scramble()
{
    unsigned state = 1;
    for (int* p = numbers; p != numbers + SIZE; ++p) *p = (state = state * 69069 + 1) >> 16;
}

static void Write()
{
    for (int i = 0; i < SIZE; i++) text[i] = i % 7 == 6 || i % 11 == 10 ? ' ' : 'a' + i % 26;
}

static void Quicksort(int* first, int* last)
{
    if (last - first < 2) return;
    int pivot = first[(last - first) / 2];
    int *low = first, *high = last - 1;
    while (low <= high)
    {
        while (*low < pivot) low++;
        while (*high > pivot) high--;
        if (low > high) break;
        int held = *low;
        *low++ = *high;
        *high-- = held;
    }
    Quicksort(first, high + 1);
    Quicksort(low, last);
}

static int Hash(const int* items, int count)
{
    int hash = 0;
    while (count--) hash = hash * 31 + *items++;
    return hash;
}

// Squeezes runs of blanks, and capitalises each word.
static int Tidy(char* to, const char* from)
{
    char* start = to;
    for (bool fresh = true; *from; from++)
    {
        if (fresh && *from == ' ') continue;
        *to++ = fresh ? toupper(*from) : *from;
        fresh = *from == ' ';
    }
    *to = 0;
    return to - start;
}

struct Node { int value; Node* next; };

int walk()
{
    Scramble();
    return Hash(numbers, SIZE) ^ Hash(numbers + 1, SIZE - 1);
}

int sort()
{
    Scramble();
    Quicksort(numbers, numbers + SIZE);
    return numbers[SIZE / 2];
}

int tidy()
{
    Write();
    return Tidy(copy, text) + copy[7];
}

int strings()
{
    static char line[64], word[16];
    int total = 0;
    for (int i = 0; i < 20000; i++)
    {
        strcpy(word, "station");
        word[i % 7] = 'A';
        strcpy(line, word);
        strcat(line, word);
        total += strlen(line) + (strcmp(line, word) > 0);
    }
    return total;
}

int links()
{
    Node* head = 0;
    Node** tail = &head;
    for (int i = 0; i < SIZE; i++)
    {
        *tail = new Node;
        (*tail)->value = i;
        (*tail)->next = 0;
        tail = &(*tail)->next;
    }
    int sum = 0;
    for (Node* node = head; node; node = node->next) sum ^= node->value * 3;
    return sum;
}
