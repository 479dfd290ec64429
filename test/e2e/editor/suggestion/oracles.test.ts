import { expect } from "vitest";
import { test } from "../../../support/fixtures";
import { checkNeverWrong, checkOnlyDraws } from "../../../support/suggestions";

test.for([1, 2, 3])("with seed %i, Tab does what the line says", async (seed, { micro }) => {
  expect(await checkNeverWrong(micro, seed)).toBeGreaterThan(3);
});

test.for([1, 2, 3])("with seed %i, a suggestion only draws", (seed, { micro }) => checkOnlyDraws(micro, seed));
