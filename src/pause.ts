/** Long work calls this now and then, so that the editor can handle keys meanwhile. The work may be dropped there. */
export type Pause = () => void;
