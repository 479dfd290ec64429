import { test } from "../../../support/fixtures";
import { compareWithModel } from "../../../support/stop-oracle";

test.for([1, 2, 3, 4])("with seed %i, a mirror changes only by typing in its stop", (seed, { micro }) =>
  compareWithModel(micro, seed),
);
