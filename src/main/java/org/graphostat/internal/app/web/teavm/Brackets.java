package org.graphostat.internal.app.web.teavm;

import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.Program;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.DoubleConstantInstruction;
import org.teavm.model.instructions.NumericOperandType;

/**
 * Keeps the order of floating-point arithmetic. TeaVM writes a + (b − c) without its brackets, which rounds differently and
 * ruins the extended precision with which JTS crosses lines. So a + b becomes a + b · 1, and a · b becomes a · (b − 0).
 * Both are exact, need their brackets, and cost nothing once the browser has compiled them.
 */
public final class Brackets implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    for (Instruction instruction : block) {
                        if (instruction instanceof BinaryInstruction binary
                                && binary.getOperandType() == NumericOperandType.DOUBLE) {
                            guard(binary, method.getProgram());
                        }
                    }
                }
            }
        }
    }

    private static void guard(BinaryInstruction binary, Program program) {
        boolean sum = binary.getOperation() == BinaryOperation.ADD;
        if (sum || binary.getOperation() == BinaryOperation.MULTIPLY) {
            DoubleConstantInstruction neutral = new DoubleConstantInstruction();
            neutral.setConstant(sum ? 1 : 0);
            neutral.setReceiver(program.createVariable());
            BinaryInstruction same = new BinaryInstruction(
                    sum ? BinaryOperation.MULTIPLY : BinaryOperation.SUBTRACT, NumericOperandType.DOUBLE);
            same.setFirstOperand(binary.getSecondOperand());
            same.setSecondOperand(neutral.getReceiver());
            same.setReceiver(program.createVariable());
            binary.insertPrevious(neutral);
            binary.insertPrevious(same);
            binary.setSecondOperand(same.getReceiver());
        }
    }
}
