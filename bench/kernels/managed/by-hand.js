// The jobs of kernels.cpp, as one would write them in JavaScript.

export function integers() {
  let hash = 2166136261;
  for (let start = 1; start < 30000; start++) {
    let steps = 0;
    for (let n = start; n !== 1; steps++) n = n % 2 === 0 ? n / 2 : 3 * n + 1;
    hash = Math.imul(hash ^ steps, 16777619) >>> 0;
  }
  return hash % 1000000;
}

export function floats() {
  let inside = 0;
  for (let row = 0; row < 200; row++) {
    for (let column = 0; column < 300; column++) {
      const cx = column / 100 - 2;
      const cy = row / 100 - 1;
      let x = 0;
      let y = 0;
      let step = 0;
      for (; step < 100 && x * x + y * y < 4; step++) {
        const next = x * x - y * y + cx;
        y = 2 * x * y + cy;
        x = next;
      }
      if (step === 100) inside++;
    }
  }
  return inside;
}

export function arrays() {
  const SIZE = 120;
  const grid = () => Array.from({ length: SIZE }, () => new Array(SIZE).fill(0));
  const a = grid();
  const product = grid();
  for (let r = 0; r < SIZE; r++) for (let c = 0; c < SIZE; c++) a[r][c] = (r * 7 + c * 3) % 11;
  for (let r = 0; r < SIZE; r++) {
    for (let c = 0; c < SIZE; c++) {
      let sum = 0;
      for (let k = 0; k < SIZE; k++) sum += a[r][k] * a[k][c];
      product[r][c] = sum;
    }
  }
  return product[17][99];
}

const add = (a, b) => ({ x: a.x + b.x, y: a.y + b.y });
const scale = (a, k) => ({ x: a.x * k, y: a.y * k });
const copy = ({ position, speed }) => ({ position, speed });

export function structs() {
  const particles = Array.from({ length: 1000 }, (_, i) => ({
    position: { x: 0, y: 0 },
    speed: { x: (i % 17) - 8, y: (i % 13) - 6 },
  }));
  let total = 0;
  for (let step = 0; step < 200; step++) {
    let farthest = copy(particles[0]);
    for (let i = 0; i < particles.length; i++) {
      const moved = copy(particles[i]);
      moved.position = add(moved.position, scale(moved.speed, 0.5));
      particles[i] = copy(moved);
      if (moved.position.x > farthest.position.x) farthest = copy(moved);
    }
    total += farthest.position.x;
  }
  return Math.trunc(total);
}

export function strings() {
  let count = 0;
  for (let i = 0; i < 30000; i++) {
    const line = `item ${i} of order ${i % 97}`;
    for (let k = 0; k < line.length; k++) {
      const c = line[k];
      if (c === "e" || c === "o" || (c >= "0" && c <= "9")) count++;
    }
    count += line.substring(2, 7).length;
  }
  return count;
}
