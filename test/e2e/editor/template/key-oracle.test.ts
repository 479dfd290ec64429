import { test } from "../../../support/fixtures";
import { compareWithMicro } from "../../../support/key-oracle";

test.for([1, 2, 3, 4, 5])("with seed %i, keys do in a paste what they do in typed text", (seed, { micro }) =>
  compareWithMicro(micro, seed),
);
