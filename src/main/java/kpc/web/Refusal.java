package kpc.web;

import java.util.List;
import kpc.model.Diagnostic;

/** A request that is not served, and the HTTP status that says so. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;

  Refusal(int status, String message) {
    super(message);
    this.status = status;
  }

  Reply reply() {
    return Reply.errors(status, List.of(Diagnostic.of(String.valueOf(getMessage()))));
  }
}
