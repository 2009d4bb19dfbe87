/** The person at the native dialogs. A test says what they will answer. */
export class User {
  /** The message of each question since the answer was last set. */
  asked = [];
  clipboard = '';
  choose = (message) => {
    throw new Error(`The test has no answer to: ${message}`);
  };
  pick = () => [];

  /** Presses the button of that name, or the one that the function gives. */
  answers(choice) {
    this.asked = [];
    this.choose = typeof choice === 'function' ? choice : () => choice;
  }

  picks(...paths) {
    this.pick = () => paths;
  }
}

let user;
export const seat = (next) => (user = next);

export const dialog = {
  async showMessageBox(_window, { message, buttons }) {
    user.asked.push(message);
    const answer = user.choose(message, buttons);
    if (!buttons.includes(answer)) throw new Error(`"${message}" has no button "${answer}"`);
    return { response: buttons.indexOf(answer) };
  },
  showOpenDialog: async () => ({ filePaths: user.pick() }),
  showSaveDialog: async () => ({ filePath: user.pick().at(0) }),
};
export const clipboard = { writeText: (text) => void (user.clipboard = text) };
export const app = { getPath: () => '' };
export const shell = {};
