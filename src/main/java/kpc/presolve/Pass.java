package kpc.presolve;

import java.util.Optional;
import kpc.search.IntegerModel;
import kpc.transform.Description;
import kpc.transform.Step;

/** One reason to remove items or rows. */
interface Pass {
  /** Returns the step that removes what this pass finds, or nothing if it finds nothing. */
  Optional<Step> apply(IntegerModel program);

  /** Describes a pass. All have the same way back. */
  static Description described(String name, String idea) {
    return new Description(
        name,
        Optional.empty(),
        idea,
        "The same items are chosen, together with any that this step forced in.");
  }
}
