import { test } from "../../../support/fixtures";
import { playRandomKeys } from "../../../support/random-keys";

test.for([1, 2, 3, 4, 5])("random keys with seed %i end nothing and lose nothing", (seed, { micro }) =>
  playRandomKeys(micro, seed),
);
