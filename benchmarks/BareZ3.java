import com.microsoft.z3.Context;
import com.microsoft.z3.IntExpr;
import com.microsoft.z3.Status;

/** The least that a JVM must do to use Z3: load it, and ask one question. */
final class BareZ3 {
  private BareZ3() {}

  public static void main(String[] arguments) {
    try (Context z3 = new Context()) {
      IntExpr x = z3.mkIntConst("x");
      Status answer = z3.mkSolver().check(z3.mkLt(z3.mkAdd(x, z3.mkInt(1)), x));
      System.exit(answer == Status.UNSATISFIABLE ? 0 : 1);
    }
  }
}
