/** How long a running job may hold up a newer one. */
const PATIENCE_MS = 300;

/**
 * Runs jobs of which only the newest matters. A quick job finishes first, so that
 * pictures keep coming during a drag; a slow one is overtaken, and told so.
 */
export class Latest {
  private running: object | undefined;
  private overdue = false;
  private wanted = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly job: (overtaken: () => boolean) => Promise<void>) {}

  request(): void {
    this.wanted = true;
    if (!this.running || this.overdue) {
      void this.run();
    }
  }

  /** Disowns the running job, whose answer could only be wrong now. */
  abandon(): void {
    clearTimeout(this.timer);
    this.running = undefined;
    this.wanted = false;
  }

  private async run(): Promise<void> {
    this.abandon();
    const ticket = (this.running = {});
    this.overdue = false;
    this.timer = setTimeout(() => {
      this.overdue = true;
      if (this.wanted) {
        void this.run();
      }
    }, PATIENCE_MS);
    await this.job(() => this.running !== ticket);
    if (this.running === ticket) {
      if (this.wanted) {
        void this.run();
      } else {
        this.abandon();
      }
    }
  }
}
