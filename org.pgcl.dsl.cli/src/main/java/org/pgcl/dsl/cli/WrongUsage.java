package org.pgcl.dsl.cli;

import java.io.File;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with the arguments and what to try, rather than printing the whole help. */
record WrongUsage(Output err) implements IParameterExceptionHandler {

  @Override
  public int handleParseException(ParameterException fault, String[] arguments) {
    CommandLine command = fault.getCommandLine();
    String message = String.valueOf(fault.getMessage());
    Optional<String> suggestion = Optional.empty();
    if (fault instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      String word = unmatched.getUnmatched().get(0);
      message =
          "there is no " + (word.startsWith("-") ? "option" : "command") + " '" + word + "' here";
      suggestion = suggest(command, word, unmatched.getSuggestions());
    }
    err.error(Character.toLowerCase(message.charAt(0)) + message.substring(1));
    suggestion.ifPresent(text -> err.println("  did you mean `" + Excerpt.printable(text) + "`?"));
    err.println("  see `" + command.getCommandSpec().qualifiedName() + " --help`");
    return ExitStatus.ERROR.code();
  }

  private static Optional<String> suggest(CommandLine command, String word, List<String> similar) {
    if (!word.startsWith("-")) {
      return word.endsWith(".pgcl") || new File(word).isFile()
          ? Optional.of("pgcl check " + word)
          : similar.stream().findFirst().map(name -> "pgcl " + name);
    }
    // An option may be spelled well, and belong to another command or come too early.
    CommandLine root = command.getParent() == null ? command : command.getParent();
    String option = word.replaceFirst("=.*", "");
    return root.getSubcommands().values().stream()
        .filter(other -> other.getCommandSpec().optionsMap().containsKey(option))
        .map(other -> other.getCommandSpec().qualifiedName() + " " + word)
        .findFirst()
        .or(() -> similar.stream().findFirst());
  }
}
