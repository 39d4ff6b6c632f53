package org.graphostat.internal.app.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code graphostat} command. */
@Command(
        name = "graphostat",
        description = "Draws the constructions of graphical statics, and checks them by calculation.",
        footer = "%n'graphostat COMMAND --help' tells more. To begin: graphostat new beam && graphostat draw beam.yaml",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class)
public final class Main {
    private static final List<String> COMMANDS = List.of(
            "draw",
            "studio",
            "playground",
            "new",
            "examples",
            "sweep",
            "table",
            "exercise",
            "grade",
            "schema",
            "completion");

    private Main() {}

    public static void main(String[] arguments) {
        // The launchers set these two.
        String wanted = System.getProperty("graphostat.archive.make");
        if (wanted != null) {
            new ClassArchive(wanted).make();
            return;
        }
        String given = System.getProperty("graphostat.archive");
        if (given != null) {
            new ClassArchive(given).review();
        }
        prepare();
        // Unlike System.out, the bare stream tells of a full disk.
        System.exit(run(console(new FileOutputStream(FileDescriptor.out)), console(System.err), arguments));
    }

    static void prepare() {
        // Looking these up by reflection takes longer than drawing a sheet.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("java.awt.headless", "true");
    }

    /** Runs a command, and returns its exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        // Describing a command takes time, so one that is named is the only one described.
        boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
        int status =
                commandLine(named ? List.of(arguments[0]) : COMMANDS, out, err).execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    static CommandLine whole(PrintWriter out, PrintWriter err) {
        return commandLine(COMMANDS, out, err);
    }

    private static CommandLine commandLine(List<String> commands, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main());
        for (String name : commands) {
            line.addSubcommand(command(name).attached(name, out, err));
        }
        return line.registerConverter(Path.class, new FileNames())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "draw" -> new DrawCommand();
            case "studio" -> new StudioCommand();
            case "playground" -> new PlaygroundCommand();
            case "new" -> new NewCommand();
            case "examples" -> new ExamplesCommand();
            case "sweep" -> new SweepCommand();
            case "table" -> new TableCommand();
            case "exercise" -> new ExerciseCommand();
            case "grade" -> new GradeCommand();
            case "schema" -> new SchemaCommand();
            default -> new CompletionCommand();
        };
    }

    /** An ASCII locale is a server's default rather than a choice, so it gets UTF-8 too. */
    private static PrintWriter console(OutputStream stream) {
        Charset charset = Charset.defaultCharset();
        return new PrintWriter(new OutputStreamWriter(
                stream, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset));
    }

    /** No lambda: with one, Java 17 leaves all of picocli's converters out of the {@link ClassArchive}. */
    private static final class FileNames implements CommandLine.ITypeConverter<Path> {
        @Override
        public Path convert(String name) {
            try {
                return Path.of(name);
            } catch (InvalidPathException e) {
                throw new CommandLine.TypeConversionException(
                        "'" + name
                                + "' is no file name here, or one that the locale cannot spell; name its folder, or set LC_ALL=C.UTF-8");
            }
        }
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Graphostat " + (version == null ? "(not packaged)" : version)};
        }
    }
}
