import { decideIdentity } from "../../../generator/engine/structure/epigroups/identity.ts";
import { serve } from "../../worker/serve.ts";

export const tasks = serve({ decide: (text: string) => decideIdentity(text) });
