import { Decimal, Int64 } from "tscorlib/System";
import { JsonSerializer, JsonShape } from "tscorlib/System/Text/Json";

const Line = JsonShape.object({ id: Int64, price: Decimal });
console.log(
  JsonSerializer.Serialize(JsonSerializer.Deserialize('{ "id": 9007199254740993, "price": 1.10 }', Line), Line),
);
