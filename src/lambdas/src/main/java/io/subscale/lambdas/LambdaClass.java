package io.subscale.lambdas;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class of one lambda or method reference, which behaves as {@link java.lang.invoke.LambdaMetafactory} specifies. */
final class LambdaClass {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String FACTORY = "of";
    private static final String INSTANCE = "instance";

    private final Type self;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Type implemented;
    private final Method constructor;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        self = Type.getObjectType(name);
        this.site = site;
        captured = Type.getArgumentTypes(site.desc);
        implemented = Type.getReturnType(site.desc);
        constructor = new Method("<init>", Type.VOID_TYPE, captured);
    }

    /** What takes the place of the call site. */
    MethodInsnNode creation() {
        return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), FACTORY, site.desc);
    }

    /** Call it once. */
    byte[] bytes(ClassNode nestHost) {
        String[] interfaces = {implemented.getInternalName()};
        int access = ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC;
        writer.visit(nestHost.version, access, self.getInternalName(), null, OBJECT.getInternalName(), interfaces);
        writer.visitNestHost(nestHost.name);
        writeConstructor();
        writeFactory();
        writeCall();
        return writer.toByteArray();
    }

    private GeneratorAdapter method(int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, writer);
    }

    private static void finish(GeneratorAdapter code) {
        code.returnValue();
        code.endMethod();
    }

    private void writeConstructor() {
        GeneratorAdapter code = method(ACC_PRIVATE, constructor);
        code.loadThis();
        code.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            writer.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            code.loadThis();
            code.loadArg(i);
            code.putField(self, field(i), captured[i]);
        }
        finish(code);
    }

    private static String field(int index) {
        return "captured" + index;
    }

    /** A lambda that captures nothing has one instance. */
    private void writeFactory() {
        GeneratorAdapter factory = method(ACC_STATIC, new Method(FACTORY, site.desc));
        GeneratorAdapter making = captured.length > 0 ? factory : method(ACC_STATIC, new Method("<clinit>", "()V"));
        making.newInstance(self);
        making.dup();
        making.loadArgs();
        making.invokeConstructor(self, constructor);
        if (captured.length == 0) {
            writer.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
            making.putStatic(self, INSTANCE, self);
            finish(making);
            factory.getStatic(self, INSTANCE, self);
        }
        finish(factory);
    }

    private void writeCall() {
        Type erased = (Type) site.bsmArgs[0];
        Handle target = (Handle) site.bsmArgs[1];
        Type exact = (Type) site.bsmArgs[2];
        Type owner = Type.getObjectType(target.getOwner());
        boolean constructs = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        GeneratorAdapter code = method(ACC_PUBLIC, new Method(site.name, erased.getDescriptor()));
        int opcode = constructs ? INVOKESPECIAL : INVOKESTATIC;
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        } else if (target.getTag() != H_INVOKESTATIC) {
            parameters.add(0, owner);
            opcode = target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        }
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(self, field(i), captured[i]);
        }
        for (int i = 0; i < exact.getArgumentCount(); i++) {
            code.loadArg(i);
            convert(code, erased.getArgumentTypes()[i], exact.getArgumentTypes()[i]);
            Type wanted = parameters.get(captured.length + i);
            // A reference already is of a subtype, and the supertype may be one that this class cannot name.
            if (isPrimitive(exact.getArgumentTypes()[i]) || isPrimitive(wanted)) {
                convert(code, exact.getArgumentTypes()[i], wanted);
            }
        }
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        if (erased.getReturnType().getSort() != Type.VOID) {
            convert(code, constructs ? owner : Type.getReturnType(target.getDesc()), erased.getReturnType());
        }
        finish(code);
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (from.equals(Type.getType(Character.class)) && isPrimitive(to)) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }
}
