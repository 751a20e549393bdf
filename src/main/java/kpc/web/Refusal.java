package kpc.web;

import java.util.List;
import kpc.model.Diagnostic;

/** A request that is not served, and the HTTP status that says so. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final transient Diagnostic reason;

  Refusal(int status, String message) {
    this(status, Diagnostic.of(message));
  }

  Refusal(int status, Diagnostic reason) {
    super(reason.message());
    this.status = status;
    this.reason = reason;
  }

  Reply reply() {
    return Reply.errors(status, List.of(reason));
  }
}
