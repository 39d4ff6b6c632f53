package org.graphostat.promise;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What others may rely on: types, commands and problems, each with its members. As text, the members are indented. */
final class Surface {
    private static final String INDENT = "  ";

    private final Map<String, Set<String>> members = new TreeMap<>();

    static Surface parse(String text) {
        Surface surface = new Surface();
        String owner = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                surface.of(owner).add(line.strip());
            } else {
                owner = line;
                surface.of(owner);
            }
        }
        return surface;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        members.forEach((owner, own) -> {
            text.append(owner).append('\n');
            own.forEach(member -> text.append(INDENT).append(member).append('\n'));
        });
        return text.toString();
    }

    /** What this has and the other lacks. */
    List<String> missingFrom(Surface other) {
        List<String> missing = new ArrayList<>();
        members.forEach((owner, own) -> {
            Set<String> theirs = other.members.get(owner);
            if (theirs == null) {
                missing.add(owner);
            } else {
                own.stream()
                        .filter(member -> !theirs.contains(member))
                        .forEach(member -> missing.add(owner + ": " + member));
            }
        });
        return missing;
    }

    private Set<String> of(String owner) {
        return members.computeIfAbsent(owner, unused -> new TreeSet<>());
    }

    /** Adds a type if a program can see it. Inherited members count as its own, so they may move up. */
    Surface type(Class<?> type) {
        for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
            if (!isVisible(outer.getModifiers())) {
                return this;
            }
        }
        String sort =
                type.isEnum() ? "enum " : type.isRecord() ? "record " : type.isInterface() ? "interface " : "class ";
        Set<String> own = of(sort + name(type));
        Stream.of(type.getDeclaredConstructors())
                .filter(Surface::isVisible)
                .forEach(made -> own.add("new" + call(made)));
        inherit(type, own);
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum()) {
            // One more abstract method would break every subclass and lambda.
            own.add("open, with abstract "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
        return this;
    }

    private static void inherit(Class<?> type, Set<String> own) {
        Stream.of(type.getDeclaredFields())
                .filter(Surface::isVisible)
                .forEach(field -> own.add(start(field, field.getGenericType())));
        Stream.of(type.getDeclaredMethods())
                .filter(method -> isVisible(method) && !method.getName().matches("equals|hashCode|toString"))
                .forEach(method -> own.add(start(method, method.getGenericReturnType()) + call(method)));
        Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent ->
                        !List.of(Object.class, Record.class, Enum.class).contains(parent))
                .forEach(parent -> {
                    own.add("is " + name(parent));
                    if (parent.getName().startsWith("org.graphostat.")) {
                        inherit(parent, own);
                    }
                });
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String start(Member member, Type type) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return (modifiers + " " + name(type) + " " + member.getName()).strip();
    }

    private static String call(Executable call) {
        String parameters = names(call.getGenericParameterTypes());
        String thrown = names(call.getGenericExceptionTypes());
        return "(" + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String names(Type[] types) {
        return Stream.of(types).map(Surface::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("org\\.graphostat\\.|java\\.(lang|util)\\.", "");
    }

    /** Adds a command, with every spelling of its options, the words that they take, and its subcommands. */
    Surface command(CommandLine command) {
        Set<String> own = of("command " + command.getCommandSpec().qualifiedName());
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String name : option.names()) {
                if (option.arity().min() == 0) {
                    own.add(name);
                }
                if (option.arity().max() > 0) {
                    own.add(name + " VALUE");
                }
                if (option.completionCandidates() != null) {
                    option.completionCandidates().forEach(word -> own.add(name + " " + word.toLowerCase(Locale.ROOT)));
                }
            }
        }
        command.getCommandSpec()
                .positionalParameters()
                .forEach(argument -> own.add("argument " + argument.index().min()));
        command.getSubcommands().values().forEach(this::command);
        return this;
    }

    /** Adds the keys of a problem's results, tables and columns, and the fields that all reports share. */
    Surface report(String problem, String json) {
        JsonObject report = JsonParser.parseString(json).getAsJsonObject();
        Set<String> fields = of("json");
        fields.addAll(report.keySet());
        Set<String> own = of("problem " + problem + ", " + report.get("kind").getAsString());
        report.getAsJsonObject("results").asMap().forEach((key, result) -> {
            own.add("result " + key);
            result.getAsJsonObject().keySet().forEach(field -> fields.add("results.*." + field));
        });
        report.getAsJsonArray("claims")
                .forEach(claim -> claim.getAsJsonObject().keySet().forEach(field -> fields.add("claims.*." + field)));
        report.getAsJsonObject("tables").asMap().forEach((key, table) -> {
            table.getAsJsonObject().keySet().forEach(field -> fields.add("tables.*." + field));
            table.getAsJsonObject()
                    .getAsJsonArray("columns")
                    .forEach(column -> own.add("table " + key + " " + column.getAsString()));
        });
        return this;
    }
}
