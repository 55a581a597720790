package org.pgcl.dsl.scoping;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.pgcl.dsl.pgcl.Abbreviation;
import org.pgcl.dsl.pgcl.Assign;
import org.pgcl.dsl.pgcl.DeclaredVariable;
import org.pgcl.dsl.pgcl.Model;
import org.pgcl.dsl.pgcl.Reference;
import org.pgcl.dsl.pgcl.Symbol;
import org.pgcl.dsl.program.Code;
import org.pgcl.dsl.program.Finding;
import org.pgcl.dsl.syntax.NameConverters;
import org.pgcl.dsl.syntax.Spans;
import org.pgcl.dsl.syntax.Token;
import org.pgcl.dsl.text.Spelling;

/** Every name is declared, and only once. */
public final class NameRules {
  /** Each suggestion looks at every name, so only the first few faults get one. */
  private static final int MOST_SUGGESTIONS = 100;

  private static final Map<String, String> FOREIGN =
      Map.of("uniform", "unif", "infty", "inf", "infinity", "inf");

  private final List<Symbol> globals;
  private final List<Finding> findings = new ArrayList<>();

  private NameRules(Model model) {
    this.globals = Symbols.globals(model);
  }

  /** The faults of a model that was parsed without error. */
  public static List<Finding> check(Model model) {
    NameRules rules = new NameRules(model);
    rules.distinct(rules.globals);
    model.eAllContents().forEachRemaining(rules::visit);
    return rules.findings;
  }

  private void visit(EObject element) {
    if (element instanceof Abbreviation definition) {
      distinct(definition.getFormals());
    } else if (element instanceof Reference use && use.getSymbol().eIsProxy()) {
      unknown(use, !use.getArguments().isEmpty());
    } else if (element instanceof Assign assignment && assignment.getTarget().eIsProxy()) {
      unknown(assignment, false);
    }
  }

  private void distinct(List<? extends Symbol> symbols) {
    Set<String> seen = new HashSet<>();
    for (Symbol symbol : symbols) {
      if (!seen.add(symbol.getName())) {
        Token name = Spans.token(symbol, symbol instanceof DeclaredVariable ? 0 : 1);
        findings.add(
            Finding.of(Code.TYPE, name.span(), "`" + symbol.getName() + "` is already declared")
                .withHelp("rename or remove one of the two"));
      }
    }
  }

  private void unknown(EObject use, boolean isCall) {
    Token token = Spans.token(use, 0);
    String name = NameConverters.normalize(token.text());
    String message =
        isCall ? "there is no function `" + name + "`" : "`" + name + "` is not declared";
    Finding finding = Finding.of(Code.UNKNOWN_NAME, token.span(), message);
    Optional<String> meant =
        findings.size() < MOST_SUGGESTIONS ? meant(name, use, isCall) : Optional.empty();
    String declare =
        isCall
            ? "define it in the header, as in `fun " + name + "(nat a) := ...;`"
            : "declare it in the header, as in `nat " + name + ";`";
    findings.add(
        meant
            .map(text -> finding.withHelp("did you mean `" + text + "`?").withReplacement(text))
            .orElse(finding.withHelp(declare)));
  }

  private Optional<String> meant(String name, EObject use, boolean isCall) {
    List<String> candidates = new ArrayList<>();
    Symbols.formals(use).forEach(formal -> candidates.add(formal.getName()));
    for (Symbol symbol : globals) {
      if (use instanceof Assign
          ? symbol instanceof DeclaredVariable
          : isCall == Symbols.isFunction(symbol)) {
        candidates.add(symbol.getName());
      }
    }
    if (use instanceof Assign) {
      return Spelling.nearest(name, candidates);
    }
    Matcher power = Pattern.compile("([^⁰¹²³⁴-⁹]+)([⁰¹²³⁴-⁹]+)").matcher(name);
    if (power.matches() && candidates.contains(power.group(1))) {
      String exponent = Normalizer.normalize(power.group(2), Normalizer.Form.NFKC);
      return Optional.of(power.group(1) + " ^ " + exponent);
    }
    candidates.addAll(isCall ? Builtins.names() : List.of("true", "false", "inf"));
    if (isCall) {
      candidates.add("unif");
    }
    return Optional.ofNullable(FOREIGN.get(name)).or(() -> Spelling.nearest(name, candidates));
  }
}
