package kpc.transform;

public final class Presolve {
  private Presolve() {}

  public static Route extend(Route r) {
    return r;
  }

  public static String summary(Route r) {
    return "";
  }
}
