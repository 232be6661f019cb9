// The browser's storage. An enquiry's answers and attachments have keys that start with its identity.

const NAME = "regulator-configurator";
const STORES = ["enquiries", "answers", "attachments", "settings"];
let opening;

function database() {
  opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open(NAME, 1);
    request.addEventListener("upgradeneeded", () => STORES.forEach((name) => request.result.createObjectStore(name)));
    request.addEventListener("success", () => resolve(request.result));
    request.addEventListener("error", () => reject(request.error));
  });
  return opening;
}

// `work` may give a request, whose result is returned once the whole transaction is safely over.
async function transact(name, mode, work) {
  const transaction = (await database()).transaction(name, mode);
  return new Promise((resolve, reject) => {
    const request = work(transaction.objectStore(name), reject);
    transaction.addEventListener("complete", () => resolve(request?.result));
    transaction.addEventListener("abort", () => reject(transaction.error));
  });
}

const under = (id) => IDBKeyRange.bound(`${id}/`, `${id}/\uffff`);

export const get = (name, key) => transact(name, "readonly", (store) => store.get(key));
export const getAll = (name, id) => transact(name, "readonly", (store) => store.getAll(id && under(id)));
export const put = (name, entries) => transact(name, "readwrite", (store) => entries.forEach(([key, value]) => store.put(value, key)));

// Reads and writes in one transaction, so that two tabs never overwrite each other.
export async function update(name, key, change) {
  let changed;
  await transact(name, "readwrite", (store, fail) => {
    const request = store.get(key);
    request.addEventListener("success", () => {
      try {
        changed = change(request.result);
        if (changed !== request.result) store.put(changed, key);
      } catch (error) {
        fail(error);
      }
    });
  });
  return changed;
}

export async function deleteEnquiry(id) {
  await transact("enquiries", "readwrite", (store) => store.delete(id));
  await transact("answers", "readwrite", (store) => store.delete(under(id)));
  await transact("attachments", "readwrite", (store) => store.delete(under(id)));
}
