//! Listening to what a program prints, without ever being held up by its pipes.

use std::io::{self, PipeReader, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::sync::mpsc::SyncSender;
use std::thread;

/// Passes on what comes through a program's pipes.
#[derive(Default)]
pub struct Listeners {
    has_ended: Arc<AtomicBool>,
}

impl Listeners {
    /// Sends each piece of what comes through `pipe`, until there is no more or nobody wants it.
    pub fn forward<T: Send + 'static>(
        &self,
        mut pipe: PipeReader,
        wrap: fn(Vec<u8>) -> T,
        sender: SyncSender<T>,
    ) -> io::Result<()> {
        let has_ended = Arc::clone(&self.has_ended);
        let listen = move || {
            let mut buffer = vec![0; 1 << 16];
            while has_more(&pipe, &has_ended)
                && let Ok(count @ 1..) = pipe.read(&mut buffer)
                && sender.send(wrap(buffer[..count].to_vec())).is_ok()
            {}
        };
        thread::Builder::new().spawn(listen).map(drop)
    }
}

impl Drop for Listeners {
    /// The program has ended, so only what is already in the pipes is still passed on.
    fn drop(&mut self) {
        self.has_ended.store(true, SeqCst);
    }
}

/// Waits until `pipe` can be read, or until it is empty after the program's end. The pipe may never
/// close, because a child that has left the program's process group can hold it open.
#[cfg(unix)]
fn has_more(pipe: &PipeReader, has_ended: &AtomicBool) -> bool {
    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    loop {
        let is_last_look = has_ended.load(SeqCst);
        let wait = Timespec { tv_sec: 0, tv_nsec: if is_last_look { 0 } else { 10_000_000 } };
        match poll(&mut [PollFd::new(pipe, PollFlags::IN)], Some(&wait)) {
            Ok(0) if is_last_look => return false,
            Ok(0) | Err(rustix::io::Errno::INTR) => {}
            _ => return true,
        }
    }
}

/// On Windows no child can leave the program's job, so the pipe closes when that is ended.
#[cfg(not(unix))]
fn has_more(_: &PipeReader, _: &AtomicBool) -> bool {
    true
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;
    use std::io::Write;
    use std::sync::mpsc::{RecvTimeoutError, sync_channel};
    use std::time::Duration;

    #[test]
    fn a_pipe_that_is_held_open_gives_all_that_it_has_and_is_then_left() {
        let ((pipe, mut held), (sender, pieces)) = (io::pipe().unwrap(), sync_channel(0));
        let listeners = Listeners::default();
        listeners.forward(pipe, |bytes| bytes, sender).unwrap();
        held.write_all(b"0 0\n").unwrap();
        drop(listeners);
        let next = || pieces.recv_timeout(Duration::from_secs(60));
        assert_eq!([next(), next()], [Ok(b"0 0\n".to_vec()), Err(RecvTimeoutError::Disconnected)]);
    }
}
