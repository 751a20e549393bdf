package kpc.presolve;

import java.util.Optional;
import kpc.search.IntegerModel;
import kpc.transform.Description;

/** One reason to remove items or rows. */
interface Pass {
  /** Looks for what this pass can remove. */
  PassResult apply(IntegerModel program);

  /** Describes a pass. All have the same way back. */
  static Description described(String name, String idea) {
    return new Description(
        name,
        Optional.empty(),
        idea,
        "The same items are chosen, together with any that this step forced in.");
  }
}
