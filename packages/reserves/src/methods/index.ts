import type { MethodDefinition } from "../method";
import { adjustedPremiumMethod } from "./adjusted-premium";
import { canadianMethod } from "./canadian";
import { commissionersMethod } from "./commissioners";
import { fptMethod } from "./fpt";
import { illinoisMethod } from "./illinois";
import { netMethod } from "./net";
import { newJerseyMethod } from "./new-jersey";
import { ohioMethod } from "./ohio";
import { grossMethod, premiumSufficiencyMethod } from "./with-expenses";
import { zillmerMethod } from "./zillmer";

/** Every method that a scenario can name. */
export const reserveMethods: readonly MethodDefinition[] = [
  netMethod,
  zillmerMethod,
  fptMethod,
  commissionersMethod,
  illinoisMethod,
  newJerseyMethod,
  ohioMethod,
  canadianMethod,
  premiumSufficiencyMethod,
  grossMethod,
  adjustedPremiumMethod,
];
