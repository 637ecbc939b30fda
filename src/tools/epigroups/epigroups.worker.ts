import { decideIdentity } from "../../../generator/engine/structure/epigroups/identity.ts";
import { serve } from "../../worker/serve.ts";

const tasks = { decide: (text: string) => decideIdentity(text) };

export type EpigroupTasks = typeof tasks;

serve(tasks);
