package dev.tagline.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tagline.rtl.tool.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;

/** A Slurm of one node on loopback, with its key, settings and state in a folder. It touches no other Slurm. */
public final class SlurmCluster implements AutoCloseable {
    private static final String SETTINGS = """
            ClusterName=tagline
            SlurmctldHost={host}({address})
            SlurmctldPort={controller}
            SlurmdPort={node}
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            AuthInfo=socket={folder}/munge.socket
            StateSaveLocation={folder}/state
            SlurmdSpoolDir={folder}/spool
            SlurmctldPidFile={folder}/slurmctld.pid
            SlurmdPidFile={folder}/slurmd.pid
            MailProg=/bin/true
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            SlurmdParameters=config_overrides
            SelectType=select/cons_tres
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            NodeName=node NodeHostname={host} NodeAddr={address} CPUs=8 RealMemory=8192
            PartitionName=all Nodes=node Default=YES
            """;

    private final Path folder;
    private final Deque<Process> daemons = new ArrayDeque<>();

    public SlurmCluster(Path folder) {
        this.folder = folder;
    }

    /** Returns when the node takes jobs. Skips the test where Slurm cannot run. */
    public void start() throws Exception {
        String munged = Programs.needed("munged", "munge");
        String slurmctld = Programs.needed("slurmctld", "slurmctld");
        String slurmd = Programs.needed("slurmd", "slurmd");
        Programs.needed("sbatch", "slurm-client");
        Needs.that(Programs.isRoot(), "slurmd starts jobs only as root");
        writeSettings();
        writeKey();

        daemon(
                munged,
                "--foreground",
                "--socket=" + folder.resolve("munge.socket"),
                "--key-file=" + folder.resolve("munge.key"),
                "--pid-file=" + folder.resolve("munged.pid"),
                "--seed-file=" + folder.resolve("munged.seed"));
        await(() -> Files.exists(folder.resolve("munge.socket")));
        daemon(slurmctld, "-D");
        daemon(slurmd, "-D", "-N", "node");
        await(() -> client("sinfo", "--noheader", "--format=%T").equals("idle"));
    }

    /** Submits a job and waits for all its tasks. Returns each one's state and exit status, as "FAILED 2". */
    public List<String> run(List<String> sbatchArguments) throws Exception {
        String job = client("sbatch", sbatchArguments.toArray(String[]::new)).replaceAll("\\D", "");
        await(() -> client("squeue", "--noheader", "--jobs=" + job).isEmpty());
        return client("scontrol", "--oneliner", "show", "job", job)
                .lines()
                .map(task -> task.replaceAll(".* JobState=(\\w+) .* ExitCode=(\\d+):.*", "$1 $2"))
                .toList();
    }

    @Override
    public void close() {
        daemons.forEach(Programs::end);
    }

    /** Slurm listens either on every address or on that of the host's name, so that one has to be loopback. */
    private void writeSettings() throws IOException {
        InetAddress host = ownAddress();
        Needs.that(host.isLoopbackAddress(), "this host's name is not loopback, so Slurm would listen on the network");
        try (var controller = new ServerSocket(0, 1, host);
                var node = new ServerSocket(0, 1, host)) {
            Files.writeString(
                    folder.resolve("slurm.conf"),
                    SETTINGS.replace("{host}", host.getHostName().replaceAll("\\..*", ""))
                            .replace("{address}", host.getHostAddress())
                            .replace("{controller}", String.valueOf(controller.getLocalPort()))
                            .replace("{node}", String.valueOf(node.getLocalPort()))
                            .replace("{folder}", folder.toString()));
        }
    }

    private static InetAddress ownAddress() throws UnknownHostException {
        try {
            return InetAddress.getLocalHost();
        } catch (UnknownHostException unknown) {
            Needs.that(false, "Slurm needs this host's name in /etc/hosts");
            throw unknown;
        }
    }

    /** munged insists on a key that is private, and on a socket that is not. */
    private void writeKey() throws IOException {
        byte[] key = new byte[128];
        new SecureRandom().nextBytes(key);
        Path file = Files.write(folder.resolve("munge.key"), key);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx--x--x"));
    }

    private void daemon(String program, String... arguments) throws IOException {
        var log = ProcessBuilder.Redirect.appendTo(folder.resolve("daemons.log").toFile());
        daemons.push(command(program, arguments).redirectOutput(log).start());
    }

    private String client(String program, String... arguments) throws IOException, InterruptedException {
        Process process = command(program, arguments).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("%s: %s", program, output).isZero();
        return output.strip();
    }

    private ProcessBuilder command(String program, String... arguments) {
        List<String> words = new ArrayList<>(List.of(program));
        words.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
        // The tests may themselves be running in a job of a real cluster.
        builder.environment().keySet().removeIf(name -> name.matches("(SLURM|SBATCH|SQUEUE|SINFO)_.*"));
        builder.environment().put("SLURM_CONF", folder.resolve("slurm.conf").toString());
        return builder.redirectErrorStream(true);
    }

    private void await(Callable<Boolean> condition) throws Exception {
        while (!condition.call()) {
            assertThat(daemons)
                    .as(Files.readString(folder.resolve("daemons.log")))
                    .allMatch(Process::isAlive);
            Thread.sleep(100);
        }
    }
}
