// Pointers in each of their forms.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct Tree { int key; Tree *left, *right; };
struct Item { char name[8]; double weight; };

static void Swap(int* a, int* b) { int held = *a; *a = *b; *b = held; }

static void Sort(int* first, int* last)
{
    if (last - first < 2) return;
    int* store = first;
    for (int* p = first; p < last - 1; ++p)
        if (*p < last[-1]) Swap(p, store++);
    Swap(store, last - 1);
    Sort(first, store);
    Sort(store + 1, last);
}

static double Mean(const double* values, int count)
{
    double sum = 0;
    for (int i = 0; i < count; i++) sum += values[i];
    return sum / count;
}

static void Copy(char* to, const char* from) { while ((*to++ = *from++) != 0) {} }

static void Add(Tree** at, int key)
{
    while (*at) at = key < (*at)->key ? &(*at)->left : &(*at)->right;
    *at = (Tree*)malloc(sizeof(Tree));
    (*at)->key = key;
    (*at)->left = (*at)->right = NULL;
}

static void Show(const Tree* tree)
{
    if (!tree) return;
    Show(tree->left);
    printf(" %d", tree->key);
    Show(tree->right);
}

static int ByWeight(const void* a, const void* b)
{
    const Item* x = (const Item*)a;
    const Item* y = (const Item*)b;
    return x->weight < y->weight ? -1 : x->weight > y->weight;
}

static int Descending(const void* a, const void* b) { return *(const int*)b - *(const int*)a; }

static Item* Find(Item* items, int count, const char* name)
{
    for (int i = 0; i < count; i++)
        if (strcmp(items[i].name, name) == 0) return &items[i];
    return NULL;
}

int main()
{
    int numbers[] = { 5, 3, 9, 1, 7, 2 };
    Sort(numbers, numbers + 6);
    for (int i = 0; i < 6; i++) printf("%d ", numbers[i]);
    qsort(numbers, 6, sizeof(int), Descending);
    int key = 3, other = 4;
    int* found = (int*)bsearch(&key, numbers, 6, sizeof(int), Descending);
    Swap(&key, &other);
    printf("| %d at %d, %d\n", *found, (int)(found - numbers), key);

    double** rows = new double*[2];
    for (int r = 0; r < 2; r++)
    {
        rows[r] = new double[3];
        for (int c = 0; c < 3; c++) rows[r][c] = r * 10 + c;
    }
    printf("%.1f %.1f\n", Mean(rows[0], 3), Mean(rows[1], 3));
    for (int r = 0; r < 2; r++) delete[] rows[r];
    delete[] rows;

    Tree* root = NULL;
    for (int i = 0; i < 6; i++) Add(&root, numbers[i] * 7 % 10);
    Show(root);
    printf("\n");

    Item items[3] = { { "pear", 2.5 }, { "fig", 0.5 }, { "melon", 9 } };
    qsort(items, 3, sizeof items[0], ByWeight);
    Item* pear = Find(items, 3, "pear");
    if (pear) pear->weight *= 2;
    printf("%s %g %d\n", items[0].name, items[1].weight, Find(items, 3, "kiwi") == NULL);

    char line[32];
    Copy(line, "12,  ab;-7.5x");
    for (char* token = strtok(line, ",; "); token; token = strtok(NULL, ",; "))
    {
        char* end;
        double value = strtod(token, &end);
        printf("[%s %g %d]", token, value, (int)(end - token));
    }
    const char* path = "dir/name.txt";
    const char* dot = strrchr(path, '.');
    printf(" %s %d\n", dot + 1, (int)(dot - path));

    int count = 0, *grown = NULL;
    while (count < 4)
    {
        grown = (int*)realloc(grown, (count + 1) * sizeof(int));
        grown[count] = count * count;
        count++;
    }
    int grid[2][3] = { { 1, 2, 3 }, { 4, 5 } }, total = 0;
    for (int* cell = &grid[0][0]; cell < &grid[0][0] + 6; cell++) total += *cell;
    bool seen[4] = { true };
    seen[2] = !seen[1];
    printf("%d %d %d%d%d\n", grown[3], total, seen[0], seen[1], seen[2]);
    free(grown);
    return 0;
}
