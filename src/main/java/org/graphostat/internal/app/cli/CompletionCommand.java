package org.graphostat.internal.app.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** The {@code completion} command. */
@Command(
        name = "completion",
        description = "Prints shell completion for bash and zsh. Use: source <(graphostat completion)")
final class CompletionCommand extends Subcommand {
    private static final Pattern CHOICES = Pattern.compile("(?m)^ *local \\w+_option_args=\\(.*\\)");

    @Override
    Status run() {
        // Choices are taken in either case, and the manual writes them small.
        String script = AutoComplete.bash("graphostat", Main.whole(out(), err()));
        return print(CHOICES.matcher(script).replaceAll(line -> {
            int sign = line.group().indexOf('=');
            return Matcher.quoteReplacement(line.group().substring(0, sign)
                    + line.group().substring(sign).toLowerCase(Locale.ROOT));
        }));
    }
}
