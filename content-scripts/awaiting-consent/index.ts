// All that runs on a sheet or in a game until the user has agreed to what Dicewire reads.

import { showToast } from "../../ui/toast";

showToast("Dicewire is not on yet. Press its icon in the toolbar, read what it does, and agree.");
