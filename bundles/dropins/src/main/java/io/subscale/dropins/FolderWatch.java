package io.subscale.dropins;

import java.io.File;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.BundleContext;

/**
 * Takes the changes that File Install sees. Its own handling of a jar updates the bundle in place, which would pull the
 * classes from under a running solve and lose the old version if the new one is broken.
 */
final class FolderWatch implements ArtifactInstaller {
    private final PluginFiles files;

    private FolderWatch(PluginFiles files) {
        this.files = files;
    }

    static void register(BundleContext context, PluginFiles files) {
        context.registerService(ArtifactInstaller.class, new FolderWatch(files), null);
    }

    @Override
    public boolean canHandle(File file) {
        return PluginFiles.isPluginFile(file.toPath());
    }

    @Override
    public void install(File file) {
        files.follow(file.toPath());
    }

    @Override
    public void update(File file) {
        files.follow(file.toPath());
    }

    @Override
    public void uninstall(File file) {
        files.follow(file.toPath());
    }
}
