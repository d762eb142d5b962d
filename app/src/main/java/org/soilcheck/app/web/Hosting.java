package org.soilcheck.app.web;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.util.Collections;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.jspecify.annotations.Nullable;
import org.soilcheck.register.Register;

/**
 * Where a server listens, and what it keeps.
 *
 * @param keystore null for plain HTTP
 * @param register null for a server that keeps nothing
 */
public record Hosting(
        InetAddress host,
        int port,
        @Nullable Keystore keystore,
        @Nullable Register register) {
    /** A key and its certificate, for TLS. */
    public record Keystore(KeyStore keys, String password) {
        /** Reads a PKCS #12 or JKS file. */
        public static Keystore read(Path file, String password) throws IOException, GeneralSecurityException {
            KeyStore keys = KeyStore.getInstance(file.toFile(), password.toCharArray());
            for (String alias : Collections.list(keys.aliases())) {
                if (keys.getKey(alias, password.toCharArray()) != null) {
                    return new Keystore(keys, password);
                }
            }
            throw new KeyStoreException("no key");
        }

        @Override
        public String toString() {
            return "Keystore";
        }
    }

    ServerConnector connector(org.eclipse.jetty.server.Server jetty, HttpConfiguration http) {
        ServerConnector connector;
        if (keystore == null) {
            connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        } else {
            SslContextFactory.Server tls = new SslContextFactory.Server();
            tls.setKeyStore(keystore.keys());
            tls.setKeyStorePassword(keystore.password());
            // A site reaches its server by address as often as by name, and the browser checks the certificate.
            http.addCustomizer(new SecureRequestCustomizer(false));
            connector = new ServerConnector(jetty, tls, new HttpConnectionFactory(http));
        }
        connector.setHost(host.getHostAddress());
        connector.setPort(port);
        return connector;
    }
}
