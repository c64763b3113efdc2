package io.subscale.lambdas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces each call of the JVM's lambda factory by one of a {@link LambdaClass}. Serializable lambdas stay as they are. */
final class Rewriting {
    private static final String SUFFIX = ".class";

    private Rewriting() {}

    static boolean isOwnClass(String path) {
        return path.startsWith("io/subscale/") && path.endsWith(SUFFIX);
    }

    /** The files of a jar, by path and in their order, followed by the new classes. */
    static Map<String, byte[]> of(Map<String, byte[]> files) {
        Map<String, ClassNode> classes = new LinkedHashMap<>();
        files.forEach((path, bytes) -> {
            if (isOwnClass(path)) {
                ClassNode node = new ClassNode();
                new ClassReader(bytes).accept(node, 0);
                classes.put(node.name, node);
            }
        });
        Map<String, byte[]> result = new LinkedHashMap<>(files);
        for (ClassNode owner : classes.values()) {
            // As one of the nest, the new class may call the private method that holds the lambda's body.
            ClassNode host = classes.get(Objects.requireNonNullElse(owner.nestHostClass, owner.name));
            if (host != null) {
                replace(owner, host, result);
            }
        }
        for (ClassNode node : classes.values()) {
            ClassWriter writer = new ClassWriter(0);
            node.accept(writer);
            result.put(node.name + SUFFIX, writer.toByteArray());
        }
        return result;
    }

    private static void replace(ClassNode owner, ClassNode host, Map<String, byte[]> files) {
        int count = 0;
        for (MethodNode method : owner.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                        && site.bsm.getName().equals("metafactory")) {
                    String name = owner.name + "$$Lambda" + count++;
                    LambdaClass lambda = new LambdaClass(name, site);
                    host.visitNestMember(name);
                    files.put(name + SUFFIX, lambda.bytes(host));
                    method.instructions.set(site, lambda.creation());
                }
            }
        }
    }
}
