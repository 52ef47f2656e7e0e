// Managed kernels, for bench/kernels.js. by-hand.js and Kernels.cs do the same jobs.
using namespace System;
using namespace System::Text;

// Sums the lengths of Collatz chains, and mixes them into a checksum.
int integers()
{
    unsigned int hash = 2166136261u;
    for (int start = 1; start < 30000; start++)
    {
        int steps = 0;
        for (int n = start; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
        hash = (hash ^ steps) * 16777619u;
    }
    return hash % 1000000;
}

// Counts the points of a grid that stay in the Mandelbrot set.
int floats()
{
    int inside = 0;
    for (int row = 0; row < 200; row++)
    {
        for (int column = 0; column < 300; column++)
        {
            double cx = column / 100.0 - 2, cy = row / 100.0 - 1, x = 0, y = 0;
            int step = 0;
            for (; step < 100 && x * x + y * y < 4; step++)
            {
                double next = x * x - y * y + cx;
                y = 2 * x * y + cy;
                x = next;
            }
            if (step == 100) inside++;
        }
    }
    return inside;
}

// Multiplies two matrices.
int arrays()
{
    const int Size = 120;
    array<int, 2>^ a = gcnew array<int, 2>(Size, Size);
    array<int, 2>^ product = gcnew array<int, 2>(Size, Size);
    for (int r = 0; r < Size; r++)
        for (int c = 0; c < Size; c++) a[r, c] = (r * 7 + c * 3) % 11;
    for (int r = 0; r < Size; r++)
        for (int c = 0; c < Size; c++)
        {
            int sum = 0;
            for (int k = 0; k < Size; k++) sum += a[r, k] * a[k, c];
            product[r, c] = sum;
        }
    return product[17, 99];
}

value struct Vector
{
    double x, y;
    Vector(double x, double y) : x(x), y(y) {}
    static Vector operator+(Vector a, Vector b) { return Vector(a.x + b.x, a.y + b.y); }
    static Vector operator*(Vector a, double k) { return Vector(a.x * k, a.y * k); }
};

value struct Particle
{
    Vector position, speed;
};

// Moves particles, and keeps a copy of the one that is farthest out.
int structs()
{
    array<Particle>^ particles = gcnew array<Particle>(1000);
    for (int i = 0; i < particles->Length; i++) particles[i].speed = Vector(i % 17 - 8, i % 13 - 6);
    double total = 0;
    for (int step = 0; step < 200; step++)
    {
        Particle farthest = particles[0];
        for (int i = 0; i < particles->Length; i++)
        {
            Particle moved = particles[i];
            moved.position = moved.position + moved.speed * 0.5;
            particles[i] = moved;
            if (moved.position.x > farthest.position.x) farthest = moved;
        }
        total += farthest.position.x;
    }
    return (int)total;
}

// Builds lines, and counts their vowels and digits.
int strings()
{
    int count = 0;
    for (int i = 0; i < 30000; i++)
    {
        String^ line = "item " + i + " of order " + i % 97;
        for (int k = 0; k < line->Length; k++)
        {
            wchar_t c = line[k];
            if (c == 'e' || c == 'o' || (c >= '0' && c <= '9')) count++;
        }
        count += line->Substring(2, 5)->Length;
    }
    return count;
}
