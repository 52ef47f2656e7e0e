const COUNT = 1_000_000;

class Shape {}
class Square extends Shape {}
class Label {}

/** Counts the shapes among objects of three classes. */
function countWith(isShape) {
  const objects = [new Shape(), new Square(), new Label()];
  return () => {
    let count = 0;
    for (let i = 0; i < COUNT; i++) if (isShape(objects[i % 3])) count++;
    return count;
  };
}

export default {
  target: 2,
  operations: COUNT,
  data: () => [],
  contenders: {
    baseline: () => countWith((value) => value instanceof Shape),
    async tscorlib() {
      const { tryCast } = await import("tscorlib/language");
      return countWith((value) => tryCast(value, Shape) !== null);
    },
  },
};
