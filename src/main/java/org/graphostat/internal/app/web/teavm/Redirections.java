package org.graphostat.internal.app.web.teavm;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Properties;
import java.util.stream.Stream;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/** Sends calls of Java's library to the {@link Corrections}, in our classes and in those of our libraries. */
public final class Redirections implements ClassHolderTransformer {
    /** For each class, the type that an instance of it has among the corrections; {@code void} if it has only functions. */
    private static final Map<String, Class<?>> OWNERS = Map.of(
            "java.lang.Math", void.class,
            "java.lang.StrictMath", void.class,
            "java.util.TreeSet", NavigableSet.class,
            "java.util.NavigableSet", NavigableSet.class,
            "java.util.BitSet", BitSet.class,
            "java.util.Properties", Properties.class);

    private final List<MethodReference> corrections = Stream.of(Corrections.class.getDeclaredMethods())
            .map(Redirections::reference)
            .toList();

    private static MethodReference reference(Method method) {
        List<Class<?>> signature = new ArrayList<>(List.of(method.getParameterTypes()));
        signature.add(method.getReturnType());
        return new MethodReference(Corrections.class, method.getName(), signature.toArray(Class<?>[]::new));
    }

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (type.getName().startsWith("java.") || type.getName().startsWith("org.teavm.")) {
            return;
        }
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    for (Instruction instruction : block) {
                        if (instruction instanceof InvokeInstruction call
                                && OWNERS.containsKey(call.getMethod().getClassName())) {
                            redirect(call);
                        }
                    }
                }
            }
        }
    }

    private void redirect(InvokeInstruction call) {
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        List<ValueType> types = new ArrayList<>(List.of(call.getMethod().getParameterTypes()));
        if (call.getInstance() != null) {
            arguments.add(0, call.getInstance());
            types.add(0, ValueType.parse(OWNERS.get(call.getMethod().getClassName())));
        }
        for (MethodReference correction : corrections) {
            if (correction.getName().equals(call.getMethod().getName())
                    && types.equals(List.of(correction.getParameterTypes()))) {
                call.setInstance(null);
                call.setType(InvocationType.SPECIAL);
                call.setMethod(correction);
                call.setArguments(arguments.toArray(Variable[]::new));
                return;
            }
        }
    }
}
