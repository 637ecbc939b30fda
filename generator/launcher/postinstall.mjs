// Fetches a recent Node while npm is known to reach a registry. Without this, first use does it.
import { provideNode } from "./node.mjs";

try {
  provideNode();
} catch (error) {
  console.error(`A recent Node will be fetched when it is first needed. ${error.message}`);
}
