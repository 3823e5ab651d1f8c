import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/**
 * Takes a lock file and a command, and runs the command while it holds the lock. It is flock for every system that has
 * Java, and the lock likewise ends with the process, however that ends.
 */
final class WithLock {
    public static void main(String[] args) throws IOException, InterruptedException {
        try (FileChannel file =
                FileChannel.open(Path.of(args[0]), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            file.lock();
            List<String> command = List.of(args).subList(1, args.length);
            System.exit(new ProcessBuilder(command).inheritIO().start().waitFor());
        }
    }
}
