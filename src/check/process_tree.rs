//! Ending a program with its children: a process group on Unix, and a job on Windows.

use std::io;
use std::process::{Child, Command};

/// A program and whatever it starts. Dropping it ends them all.
pub struct Tree {
    pub child: Child,
    group: Option<system::Group>,
}

impl Tree {
    pub fn start(command: &mut Command) -> io::Result<Self> {
        let (child, group) = system::start(command)?;
        Ok(Self { child, group: Some(group) })
    }
}

impl Drop for Tree {
    fn drop(&mut self) {
        drop(self.group.take());
        end(&mut self.child);
    }
}

fn end(child: &mut Child) {
    if let Err(error) = child.kill().and_then(|()| child.wait()) {
        log::warn!("cannot end a program: {error}");
    }
}

#[cfg(unix)]
mod system {
    use rustix::process::{Pid, Signal, kill_process_group};
    use std::io;
    use std::os::unix::process::CommandExt;
    use std::process::{Child, Command, Stdio};

    /// A script that waits for its input to close, and then kills the group that it was given.
    const GUARD: &str = r#"read -r nothing; kill -s KILL -- "-$1""#;

    /// A process group, which is killed when this is dropped or we end.
    pub struct Group {
        leader: Pid,
        /// Our signals do not reach the group, and we cannot catch SIGKILL to pass it on. But
        /// however we end, the system closes our pipe to this process, which then kills the group.
        guard: Option<Child>,
    }

    pub fn start(command: &mut Command) -> io::Result<(Child, Group)> {
        let child = command.process_group(0).spawn()?;
        let guard = start_guard(child.id());
        let guard = guard.inspect_err(|error| log::warn!("cannot guard a program: {error}")).ok();
        let leader = Pid::from_child(&child);
        Ok((child, Group { leader, guard }))
    }

    fn start_guard(leader: u32) -> io::Result<Child> {
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", GUARD, "hullscope-guard", &leader.to_string()]);
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null());
        // In our own group, Ctrl+C would end the guard too.
        shell.process_group(0).spawn()
    }

    impl Drop for Group {
        fn drop(&mut self) {
            // It fails if they have all ended already.
            _ = kill_process_group(self.leader, Signal::KILL);
            if let Some(guard) = &mut self.guard {
                super::end(guard);
            }
        }
    }
}

#[cfg(windows)]
#[allow(unsafe_code, reason = "the standard library has no jobs")]
mod system {
    use std::os::windows::io::{AsRawHandle, HandleOrNull, OwnedHandle};
    use std::os::windows::process::CommandExt;
    use std::process::{Child, Command};
    use std::{io, ptr};
    use windows_sys::Win32::System::JobObjects::{
        AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION,
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE, JOBOBJECT_EXTENDED_LIMIT_INFORMATION,
        JobObjectExtendedLimitInformation, SetInformationJobObject,
    };
    use windows_sys::Win32::System::Threading::CREATE_NO_WINDOW;

    /// A job, whose processes Windows ends when this is dropped or we end.
    pub type Group = OwnedHandle;

    pub fn start(command: &mut Command) -> io::Result<(Child, Group)> {
        let job = new_job()?;
        let child = command.creation_flags(CREATE_NO_WINDOW).spawn()?;
        // SAFETY: both handles are open. It fails if the program has ended already.
        if unsafe { AssignProcessToJobObject(job.as_raw_handle(), child.as_raw_handle()) } == 0 {
            log::warn!("cannot put a program in a job: {}", io::Error::last_os_error());
        }
        Ok((child, job))
    }

    fn new_job() -> io::Result<OwnedHandle> {
        // SAFETY: both arguments may be null, and the result is null or a handle of our own.
        let job =
            unsafe { HandleOrNull::from_raw_handle(CreateJobObjectW(ptr::null(), ptr::null())) };
        let job = OwnedHandle::try_from(job).map_err(|_| io::Error::last_os_error())?;
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        // The second keeps a crash from waiting on a dialog.
        limits.BasicLimitInformation.LimitFlags =
            JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_DIE_ON_UNHANDLED_EXCEPTION;
        let (class, size) = (JobObjectExtendedLimitInformation, size_of_val(&limits) as u32);
        // SAFETY: `limits` has the type and the size that `class` calls for.
        let is_set = unsafe {
            SetInformationJobObject(job.as_raw_handle(), class, (&raw const limits).cast(), size)
        };
        if is_set == 0 { Err(io::Error::last_os_error()) } else { Ok(job) }
    }
}

#[cfg(not(any(unix, windows)))]
mod system {
    use std::io;
    use std::process::{Child, Command};

    pub enum Group {}

    pub fn start(_: &mut Command) -> io::Result<(Child, Group)> {
        Err(io::ErrorKind::Unsupported.into())
    }
}
