package io.pickpath.tests.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.catalina.Context;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.core.StandardContext;
import org.apache.catalina.startup.ExpandWar;
import org.apache.catalina.startup.Tomcat;

/**
 * Embedded Tomcat on loopback with two stand-in applications, redeployed over and over. One has the
 * library beside its jar, the other has the jar alone. The server itself has no pickpath, and the
 * means by which Tomcat cleans up after a leaking application are off.
 */
public final class StandInServer {
  static final int REDEPLOYS = 20;

  private static final List<String> APPLICATIONS = List.of("beside", "bundled");

  private final Tomcat tomcat = new Tomcat();
  private final ThreadPoolExecutor workers =
      new ThreadPoolExecutor(2, 2, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
  private final List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
  private final Path dist;

  private StandInServer(Path dist) {
    this.dist = dist;
  }

  public static void main(String[] arguments) throws Exception {
    System.setProperty("http.keepAlive", "false");
    StandInServer server = new StandInServer(Path.of(arguments[0]));
    try {
      server.run();
    } finally {
      server.tomcat.stop();
      server.tomcat.destroy();
      server.workers.shutdown();
    }
  }

  private void run() throws Exception {
    start();
    for (String name : APPLICATIONS) {
      deploy(name);
    }
    askBoth();
    measure("before", 2);
    for (int round = 0; round < REDEPLOYS; round++) {
      for (String name : APPLICATIONS) {
        undeploy(name);
        deploy(name);
        askBoth();
      }
    }
    measure("after", 2);
    APPLICATIONS.forEach(this::undeploy);
    measure("undeployed", 0);
  }

  private void start() throws LifecycleException {
    workers.prestartAllCoreThreads();
    tomcat.setBaseDir("server");
    tomcat.setSilent(true);
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxThreads", "2");
    tomcat.getConnector().setProperty("minSpareThreads", "2");
    tomcat.getServer().setUtilityThreads(1);
    tomcat.getHost();
    tomcat.start();
  }

  private void deploy(String name) throws IOException {
    Path application = Path.of("applications", name).toAbsolutePath();
    ExpandWar.delete(application.toFile());
    Path lib = Files.createDirectories(application.resolve("WEB-INF/lib"));
    Files.copy(dist.resolve("pickpath-plugin.jar"), lib.resolve("pickpath-plugin.jar"));
    if (name.equals("beside")) {
      Files.copy(dist.resolve("lib/libpickpath.so"), lib.resolve("libpickpath.so"));
    }
    SmallSite.write(lib.getParent());
    String servlet = getClass().getPackageName() + ".StandInServlet";
    String file = servlet.replace('.', '/') + ".class";
    Path target = lib.resolveSibling("classes").resolve(file);
    Files.createDirectories(target.getParent());
    try (InputStream code = ClassLoader.getSystemResourceAsStream(file)) {
      Files.copy(code, target);
    }

    StandardContext context = new StandardContext();
    context.setPath("/" + name);
    context.setDocBase(application.toString());
    context.setClearReferencesThreadLocals(false);
    context.setClearReferencesRmiTargets(false);
    context.setRenewThreadsWhenStoppingContext(false);
    context.addLifecycleListener(new Tomcat.FixContextListener());
    tomcat.getHost().addChild(context);
    serve(context, servlet);
  }

  private void undeploy(String name) {
    tomcat.getHost().removeChild(tomcat.getHost().findChild("/" + name));
  }

  private void serve(Context context, String servlet) {
    context.getServletContext().setAttribute("workers", workers);
    Tomcat.addServlet(context, "wms", servlet).addMapping("/route");
    loaders.add(new WeakReference<>(context.getLoader().getClassLoader()));
  }

  private void askBoth() throws IOException {
    for (String name : APPLICATIONS) {
      URI uri =
          URI.create(
              "http://127.0.0.1:"
                  + tomcat.getConnector().getLocalPort()
                  + "/"
                  + name
                  + "/route?picks="
                  + SmallSite.PICKS);
      HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
      try (InputStream body = connection.getInputStream()) {
        System.out.println(name + ": " + new String(body.readAllBytes(), UTF_8));
      }
    }
  }

  /** Each collection frees one more layer: finalizers, then loaders, then their libraries. */
  private void measure(String when, int deployed) throws IOException, InterruptedException {
    for (int attempt = 0;
        attempt < 50 && (liveLoaders() > deployed || mappedLibraries() > 2 + deployed);
        attempt++) {
      System.gc();
      Thread.sleep(100);
    }
    System.out.println(when + ".loaders=" + liveLoaders());
    System.out.println(when + ".libraries=" + mappedLibraries());
    System.out.println(
        when
            + ".threads="
            + Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                // Tomcat's scheduler adds one of these when it first has periodic work.
                .filter(name -> !name.startsWith("Catalina-utility"))
                .sorted()
                .toList());
    try (Stream<Path> files = Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
      System.out.println(when + ".files=" + files.filter(Files::isRegularFile).toList());
    }
  }

  private long liveLoaders() {
    return loaders.stream().filter(loader -> !loader.refersTo(null)).count();
  }

  /** Each application has its libpickpath and its JNA. */
  private static long mappedLibraries() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains(" r-xp ") && line.matches(".*/(lib)?pickpath[^/]*"))
        .count();
  }
}
