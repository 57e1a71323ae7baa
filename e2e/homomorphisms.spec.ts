import { writeFragment } from "../src/document/link.ts";
import { newWork } from "../src/document/schema.ts";
import { expect, test } from "./app.ts";

test("the kernel of a typed map is selected, and other congruences can still be", async ({ app, page }) => {
  const definition = { kind: "algebra family", name: "IntegersModulo", parameters: ["12"] };
  await app.open(writeFragment(newWork({ definition, tool: "quotient" })));
  await app.button("Find the kernel of a homomorphism").click();
  await app.field("φ(1)").fill("2");
  await expect(page.locator(".tool .answer")).toContainText("This is not a homomorphism");
  await app.field("φ(1)").fill("4");
  await expect(page.getByTestId("selected")).toContainText("3 classes");
  await expect(page.locator(".paired-tables figure")).toHaveCount(4);
  await app.clickNode("∇");
  await app.button("Select the kernel").click();
  await expect(page.getByTestId("selected")).toContainText("3 classes");
});
