import { startDensity } from "./density";
import { startRace } from "./race";
import { startWalk } from "./walk";

startRace();
startWalk();
startDensity();
