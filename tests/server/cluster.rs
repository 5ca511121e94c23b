//! A throwaway PostgreSQL, which listens only on a socket in its own folder.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

pub struct Cluster(TempDir);

impl Cluster {
    pub fn start() -> Self {
        // A socket's path must be short, and TMPDIR may be closed to the user that the server runs as.
        let cluster = Self(tempfile::tempdir_in("/tmp").unwrap());
        if is_root() {
            assert!(Command::new("chown").arg("nobody").arg(cluster.0.path()).status().unwrap().success());
        }
        cluster.run("initdb", &["-U", "jbml", "--auth=trust", "--no-sync", "--no-locale", "-E", "UTF8"]);
        cluster.control("start");
        cluster
    }

    pub fn url(&self) -> String {
        format!("postgres:///postgres?user=jbml&host={}", self.0.path().display())
    }

    /// `start` or `stop`.
    pub fn control(&self, verb: &str) {
        let options = format!("-c listen_addresses= -k {}", self.0.path().display());
        self.run("pg_ctl", &["-w", "-l", "log", "-o", &options, verb]);
    }

    fn run(&self, program: &str, arguments: &[&str]) {
        let output = self.command(program).args(arguments).output();
        let output =
            output.unwrap_or_else(|error| panic!("{program}: {error}. Install PostgreSQL, as scripts/test does."));
        assert!(output.status.success(), "{program}: {}", String::from_utf8_lossy(&output.stderr));
    }

    fn command(&self, program: &str) -> Command {
        // Debian keeps the server's programs off the PATH.
        let versions = fs::read_dir("/usr/lib/postgresql").into_iter().flatten().flatten();
        let found = versions.map(|version| version.path().join("bin").join(program)).filter(|path| path.exists()).max();
        let path = found.unwrap_or_else(|| PathBuf::from(program));
        // PostgreSQL refuses to run as root.
        let mut command = if is_root() { Command::new("setpriv") } else { Command::new(&path) };
        if is_root() {
            command.args(["--reuid=nobody", "--regid=nogroup", "--clear-groups"]).arg(path);
        }
        command.current_dir(&self.0).args(["-D", "data"]);
        command
    }
}

impl Drop for Cluster {
    fn drop(&mut self) {
        drop(self.command("pg_ctl").args(["-w", "-m", "immediate", "stop"]).output());
    }
}

fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout == b"0\n")
}
