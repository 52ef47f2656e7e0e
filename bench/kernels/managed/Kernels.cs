// The jobs of kernels.cpp, for Mono. Given a job's name and a number of passes, it prints the result and the median time.
using System;
using System.Diagnostics;
using System.Linq;

struct Vector
{
    public double x, y;
    public Vector(double x, double y) { this.x = x; this.y = y; }
    public static Vector operator +(Vector a, Vector b) => new Vector(a.x + b.x, a.y + b.y);
    public static Vector operator *(Vector a, double k) => new Vector(a.x * k, a.y * k);
}

struct Particle
{
    public Vector position, speed;
}

static class Kernels
{
    public static int integers()
    {
        uint hash = 2166136261;
        for (int start = 1; start < 30000; start++)
        {
            int steps = 0;
            for (int n = start; n != 1; steps++) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
            hash = (hash ^ (uint)steps) * 16777619;
        }
        return (int)(hash % 1000000);
    }

    public static int floats()
    {
        int inside = 0;
        for (int row = 0; row < 200; row++)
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
        return inside;
    }

    public static int arrays()
    {
        const int Size = 120;
        int[,] a = new int[Size, Size], product = new int[Size, Size];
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

    public static int structs()
    {
        var particles = new Particle[1000];
        for (int i = 0; i < particles.Length; i++) particles[i].speed = new Vector(i % 17 - 8, i % 13 - 6);
        double total = 0;
        for (int step = 0; step < 200; step++)
        {
            var farthest = particles[0];
            for (int i = 0; i < particles.Length; i++)
            {
                var moved = particles[i];
                moved.position = moved.position + moved.speed * 0.5;
                particles[i] = moved;
                if (moved.position.x > farthest.position.x) farthest = moved;
            }
            total += farthest.position.x;
        }
        return (int)total;
    }

    public static int strings()
    {
        int count = 0;
        for (int i = 0; i < 30000; i++)
        {
            string line = "item " + i + " of order " + i % 97;
            foreach (char c in line)
                if (c == 'e' || c == 'o' || (c >= '0' && c <= '9')) count++;
            count += line.Substring(2, 5).Length;
        }
        return count;
    }

    static void Main(string[] args)
    {
        var run = (Func<int>)Delegate.CreateDelegate(typeof(Func<int>), typeof(Kernels).GetMethod(args[0]));
        int result = run();
        var times = Enumerable.Range(0, int.Parse(args[1])).Select(_ =>
        {
            var watch = Stopwatch.StartNew();
            run();
            return watch.Elapsed.TotalMilliseconds;
        }).OrderBy(time => time).ToList();
        Console.WriteLine(FormattableString.Invariant($"{{\"result\": {result}, \"median\": {times[times.Count / 2]}}}"));
    }
}
